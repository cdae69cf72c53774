package org.planwright.exchange;

import java.io.IOException;

/** Calls into the libraries of this bundle. */
public final class Libraries {
    private Libraries() {}

    /** A call. */
    @FunctionalInterface
    public interface Call<T> {
        T make() throws IOException;
    }

    /** JAXB, XMLBeans and Log4j look for their parts through the context class loader. */
    public static <T> T call(Call<T> call) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Libraries.class.getClassLoader());
        try {
            return call.make();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
