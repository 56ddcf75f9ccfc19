"""`build` compiles the extension. This only has the wheel tagged as holding one."""

from setuptools import Distribution, setup


class WithExtension(Distribution):
    def has_ext_modules(self):
        return True


setup(distclass=WithExtension)
