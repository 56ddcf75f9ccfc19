# Opens a pull request that bumps the version. Merging it starts release.yml.
name: Prepare a release

on:
  workflow_dispatch:
    inputs:
      version:
        description: The new version, as X.Y.Z
        required: true

permissions:
  contents: write
  pull-requests: write

jobs:
  open-pull-request:
    runs-on: ubuntu-latest
    env:
      VERSION: ${{ inputs.version }}
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v4
        with:
          ref: main
      - run: scripts/bump-version "$VERSION"
      - name: Open the pull request
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email 'github-actions[bot]@users.noreply.github.com'
          git switch --create "release/$VERSION"
          git commit --all --message "Release $VERSION"
          git push --set-upstream origin "release/$VERSION"
          gh pr create --base main --title "Release $VERSION" \
            --body "Merging this tests and builds $VERSION, and then asks for approval to tag and publish it."
