package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A plug-in that was compiled against the types which the extension points of release 0.1 name still links. */
class ExtensionApiTest {
    /** Each line has a class, a method and its descriptor. */
    private static final Path FROZEN =
            Path.of(System.getProperty("planwright.root"), "tests/org.planwright.ui.tests/files/release-0.1-api.txt");

    private static String signature(Executable member) {
        Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
        return (member instanceof Method ? member.getName() : "<init>")
                + ' '
                + MethodType.methodType(result, member.getParameterTypes()).descriptorString();
    }

    private static boolean has(Class<?> type, String signature) {
        return Stream.<Executable[]>of(type.getMethods(), type.getDeclaredMethods(), type.getDeclaredConstructors())
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .anyMatch(member -> signature(member).equals(signature));
    }

    @Test
    void everyMethodIsStillThere() throws IOException, ClassNotFoundException {
        List<String> lines = Files.readAllLines(FROZEN);
        List<String> gone = new ArrayList<>();
        for (String line : lines) {
            String[] parts = line.split(" ", 2);
            if (!has(getClass().getClassLoader().loadClass(parts[0]), parts[1])) {
                gone.add(line);
            }
        }

        assertTrue(lines.size() > 100);
        assertEquals(List.of(), gone);
    }
}
