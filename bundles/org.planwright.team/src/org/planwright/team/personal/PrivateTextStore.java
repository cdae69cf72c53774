package org.planwright.team.personal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.change.Change;
import org.planwright.core.change.Field;
import org.planwright.core.change.Ids;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Value;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.Extensions;
import org.planwright.storage.LocalSeal;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Failures;
import org.planwright.team.model.PrivateBookings;
import org.planwright.team.model.PrivateText;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.text.Messages;

/**
 * The texts of one plan's private bookings, in the personal document. They are sealed while the plan is encrypted. A
 * key never gets another text, so undo in the plan brings the old one back.
 */
public final class PrivateTextStore {
    /** No text may be taken for a sealed one. */
    private static final String CLEAR = "clear:";

    private final PlanSession personal;
    private final String planId;
    private final Supplier<LocalSeal> planSeal;

    /** @param planSeal that of the plan, as it is at each moment */
    public PrivateTextStore(PlanSession personal, String planId, Supplier<LocalSeal> planSeal) {
        this.personal = personal;
        this.planId = planId;
        this.planSeal = planSeal;
    }

    /** Empty for somebody else's. On the document's thread, like {@link #add}. */
    public Optional<BookingText> find(String key) {
        return personal.document()
                .index()
                .find(Ids.derived(planId, key), PrivateText.class)
                .flatMap(this::open);
    }

    /**
     * Returns the new key.
     *
     * @throws Refusal if the personal document takes no edits
     */
    public String add(BookingText text) {
        String key = Ids.random();
        personal.document().edit(Messages.get("change.privateText"), () -> put(key, text));
        return key;
    }

    private void put(String key, BookingText text) {
        PrivateText stored = TeamFactory.eINSTANCE.createPrivateText();
        stored.setId(Ids.derived(planId, key));
        stored.setContent(seal(text));
        Extensions.ensure(
                        personal.document().plan(), PrivateBookings.class, TeamFactory.eINSTANCE::createPrivateBookings)
                .getPrivateTexts()
                .add(stored);
    }

    private String seal(BookingText text) {
        return new String(planSeal.get().seal(bytes(CLEAR + text.joined())), StandardCharsets.UTF_8);
    }

    private Optional<BookingText> open(PrivateText stored) {
        return planSeal.get()
                .unseal(bytes(stored.getContent()))
                .map(plain -> new String(plain, StandardCharsets.UTF_8))
                .filter(plain -> plain.startsWith(CLEAR))
                .map(plain -> BookingText.parse(plain.substring(CLEAR.length())));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Where release 0.1 kept the texts of a plan, in clear. */
    public static Path formerFile(Path profile, String planId) {
        return profile.resolve("private").resolve(UUID.nameUUIDFromBytes(bytes(planId)) + ".properties");
    }

    /**
     * Takes over what release 0.1 left, and seals everything as the plan's passwords now demand. It blocks, and can be
     * repeated after a failure at any point: the former file goes only when its texts are durable here.
     */
    public void bringUpToDate(Path profile, Executor documentThread, IProgressMonitor monitor) throws IOException {
        Path formerFile = formerFile(profile, planId);
        Map<String, BookingText> former = readFormer(formerFile);
        List<Change> history;
        try {
            history = CompletableFuture.supplyAsync(() -> update(former), documentThread)
                    .join();
        } catch (CompletionException wrapped) {
            throw new PlanFileException(
                    personal.file(), String.valueOf(wrapped.getCause().getMessage()), wrapped);
        }
        personal.save(monitor);
        if (planSeal.get().isEncrypted()
                && history.stream()
                        .flatMap(change -> change.operations().stream())
                        .anyMatch(this::showsText)) {
            personal.forgetHistory(monitor);
        }
        Files.deleteIfExists(formerFile);
    }

    private static Map<String, BookingText> readFormer(Path file) throws PlanFileException {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
        } catch (NoSuchFileException none) {
            return Map.of();
        } catch (IOException failure) {
            throw Failures.reading(file, failure);
        } catch (IllegalArgumentException malformed) {
            throw Failures.reading(file, new IOException(malformed.getMessage(), malformed));
        }
        return stored.stringPropertyNames().stream()
                .collect(Collectors.toMap(key -> key, key -> BookingText.parse(stored.getProperty(key))));
    }

    /** Returns the history, this edit included. */
    private List<Change> update(Map<String, BookingText> former) {
        PlanDocument document = personal.document();
        document.edit(Messages.get("change.privateText"), () -> {
            Extensions.find(document.plan(), PrivateBookings.class).stream()
                    .flatMap(all -> all.getPrivateTexts().stream())
                    .filter(each -> isOurs(each.getId()) && !planSeal.get().isUpToDate(bytes(each.getContent())))
                    .forEach(each -> open(each).ifPresent(text -> each.setContent(seal(text))));
            former.forEach((key, text) -> {
                if (document.index().find(Ids.derived(planId, key)).isEmpty()) {
                    put(key, text);
                }
            });
        });
        return personal.history();
    }

    private boolean isOurs(String id) {
        return Ids.keyOf(id, planId).isPresent();
    }

    private boolean showsText(Operation operation) {
        Stream<Value> values = Stream.empty();
        if (operation instanceof Operation.Create create) {
            values = create.fields().stream().map(Field::value);
        } else if (operation instanceof Operation.Update update) {
            values = Stream.of(update.before(), update.after());
        }
        return isOurs(operation.elementId())
                && values.flatMap(value -> value.literals().stream()).anyMatch(text -> text.startsWith(CLEAR));
    }
}
