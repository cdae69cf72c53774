package org.planwright.storage.presence;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.file.Host;
import org.planwright.storage.lock.FolderLock;
import org.planwright.storage.lock.HiddenFolder;

/**
 * The cards of others. One that has not changed for a lease, on this machine's monotonic clock, is of a dead session.
 */
final class Sightings {
    static final String PREFIX = "here-";

    private final HiddenFolder home;
    private final Host host;
    private final Set<String> own;
    private Map<String, Sighting> known = Map.of();

    /** @param since when the card was first seen as it is */
    private record Sighting(Optional<Card> card, long since) {}

    /** @param own the names that are not those of others */
    Sightings(HiddenFolder home, Host host, Set<String> own) {
        this.home = home;
        this.host = host;
        this.own = own;
    }

    /** The cards of the living, by the name of their file. Those of the dead are deleted where that is allowed. */
    Map<String, Card> look() throws IOException {
        Map<String, Sighting> before = known;
        // A failed look starts the count again, as others may have been cut off as well.
        known = Map.of();
        Map<String, Sighting> seen = new HashMap<>();
        Map<String, Card> living = new LinkedHashMap<>();
        for (String name : home.names(PREFIX)) {
            if (!own.contains(name)) {
                Sighting sighting = sight(name, before.get(name));
                seen.put(name, sighting);
                if (isDead(sighting)) {
                    host.disk().tryDelete(home.resolve(name));
                } else {
                    sighting.card().ifPresent(card -> living.put(name, card));
                }
            }
        }
        known = seen;
        return living;
    }

    private Sighting sight(String name, @Nullable Sighting before) {
        Optional<Card> card;
        try (OpenFile file = host.disk().read(home.resolve(name))) {
            card = Card.parse(file.input(0).readNBytes(Card.MOST_BYTES));
        } catch (NoSuchFileException left) {
            return new Sighting(Optional.empty(), host.pace().nanos());
        } catch (IOException unreadable) {
            card = Optional.empty();
        }
        return before != null && (card.isEmpty() || card.equals(before.card()))
                ? before
                : new Sighting(card, host.pace().nanos());
    }

    private boolean isDead(Sighting sighting) {
        return host.pace().nanos() - sighting.since() >= FolderLock.LEASE.toNanos()
                || sighting.card()
                        .map(Card::process)
                        .filter(host.machine()::hasEnded)
                        .isPresent();
    }
}
