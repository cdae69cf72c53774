package org.planwright.core.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;

/** The operations of {@code core} that have not yet been seen to commit a change. */
final class Operations implements PlanListener {
    /** The machinery of documents lies in this package, and the operations in the others. */
    private static final String MACHINERY = PlanDocument.class.getPackageName();

    /** These take a document, and only read it. */
    private static final Set<String> READERS =
            Set.of("ItemEdits.signed", "ElementEdits.requirePresent", "Predecessors.of", "Variance.of");

    final Set<String> unseen = new TreeSet<>();

    /** An operation is a public method that takes a document. */
    Operations() throws IOException, ClassNotFoundException {
        Path sources = Path.of(System.getProperty("planwright.root"), "bundles/org.planwright.core/src");
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(each -> each.getFileName().toString().matches("\\w+\\.java"))
                    .toList()) {
                String name =
                        sources.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
                add(PlanDocument.class.getClassLoader().loadClass(name));
            }
        }
        unseen.removeAll(READERS);
    }

    private void add(Class<?> type) {
        if (!type.getPackageName().equals(MACHINERY)) {
            Stream.of(type.getMethods())
                    .filter(method -> List.of(method.getParameterTypes()).contains(PlanDocument.class))
                    .forEach(method -> unseen.add(type.getSimpleName() + "." + method.getName()));
        }
    }

    @Override
    public void changed(Delta delta) {
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .forEach(frame ->
                        unseen.remove(frame.getDeclaringClass().getSimpleName() + "." + frame.getMethodName()));
    }
}
