package io.tartandb.search.query;

import io.tartandb.search.index.Positions;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** The documents in which some phrases lie close together. It leaves in each phrase just the instances that do. */
abstract class NearCursor extends QueryCursor {
    final PhraseCursor[] phrases;
    private final Runnable tick;

    private NearCursor(PhraseCursor[] phrases, Runnable tick) {
        this.phrases = phrases;
        this.tick = tick;
    }

    @Override
    protected final boolean find(long target) {
        return intersect(phrases, target, tick);
    }

    @Override
    final void report(BiConsumer<PhraseCursor, Positions> instances) {
        for (PhraseCursor phrase : phrases) {
            instances.accept(phrase, phrase.near);
        }
    }

    /**
     * Slides a window along the document, with one instance of each phrase in it. An instance that lies too far behind the foremost
     * gives way to its successor. When all fit they are kept, and the one whose successor comes first moves on.
     */
    static final class Cluster extends NearCursor {
        private final long distance;
        private final int[] places;

        Cluster(PhraseCursor[] phrases, int distance, Runnable tick) {
            super(phrases, tick);
            this.distance = distance;
            this.places = new int[phrases.length];
        }

        @Override
        boolean accepts() {
            Arrays.fill(places, 0);
            for (PhraseCursor phrase : phrases) {
                phrase.near.clear();
            }
            boolean more = closeUp();
            while (more) {
                keepAll();
                more = advanceOne() && closeUp();
            }
            return !phrases[0].near.isEmpty();
        }

        private long startOf(int phrase) {
            return phrases[phrase].starts().get(places[phrase]);
        }

        private boolean closeUp() {
            long foremost = startOf(0);
            for (int i = 0, fitting = 0; fitting < places.length; i = (i + 1) % places.length) {
                while (startOf(i) + phrases[i].length() + distance < foremost) {
                    if (++places[i] == phrases[i].starts().size()) {
                        return false;
                    }
                }
                fitting = startOf(i) > foremost ? 1 : fitting + 1;
                foremost = Math.max(foremost, startOf(i));
            }
            return true;
        }

        private void keepAll() {
            for (int i = 0; i < places.length; i++) {
                Positions kept = phrases[i].near;
                if (kept.isEmpty() || kept.get(kept.size() - 1) != startOf(i)) {
                    kept.add(startOf(i));
                }
            }
        }

        private boolean advanceOne() {
            int soonest = -1;
            long successor = Long.MAX_VALUE;
            for (int i = 0; i < places.length; i++) {
                Positions starts = phrases[i].starts();
                if (places[i] + 1 < starts.size() && starts.get(places[i] + 1) < successor) {
                    soonest = i;
                    successor = starts.get(places[i] + 1);
                }
            }
            if (soonest >= 0) {
                places[soonest]++;
            }
            return soonest >= 0;
        }
    }

    /** Thins out each phrase by its left neighbour, from the first to the last, and then each by its right. */
    static final class Chain extends NearCursor {
        private final List<Integer> distances;

        Chain(PhraseCursor[] phrases, List<Integer> distances, Runnable tick) {
            super(phrases, tick);
            this.distances = distances;
        }

        @Override
        boolean accepts() {
            for (PhraseCursor phrase : phrases) {
                phrase.near.clear();
                phrase.near.addAll(phrase.starts());
            }
            for (int i = 1; i < phrases.length; i++) {
                keepNear(phrases[i], phrases[i - 1], distances.get(i - 1));
            }
            for (int i = phrases.length - 2; i >= 0; i--) {
                keepNear(phrases[i], phrases[i + 1], distances.get(i));
            }
            return !phrases[0].near.isEmpty();
        }

        /** Two instances that end at the same token are not near each other. */
        private static void keepNear(PhraseCursor phrase, PhraseCursor other, long distance) {
            int kept = 0;
            for (int i = 0; i < phrase.near.size(); i++) {
                long start = phrase.near.get(i);
                int found = other.near.ceiling(start - distance - other.length());
                if (found < other.near.size() && other.near.get(found) + other.length() == start + phrase.length()) {
                    found++;
                }
                if (found < other.near.size() && other.near.get(found) <= start + phrase.length() + distance) {
                    phrase.near.set(kept++, start);
                }
            }
            phrase.near.truncate(kept);
        }
    }
}
