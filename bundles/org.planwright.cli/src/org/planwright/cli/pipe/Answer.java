package org.planwright.cli.pipe;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/** What {@code edit} says of one line. */
sealed interface Answer extends Outcome {
    String json();

    /** The file has the edit. */
    record Done(String id) implements Answer {
        @Override
        public String json() {
            return "{\"ok\": true, \"id\": " + quote(id) + "}";
        }
    }

    /** The line was not applied, and never will be. */
    record Refused(String error) implements Answer {
        @Override
        public String json() {
            return "{\"ok\": false, \"error\": " + quote(error) + "}";
        }
    }

    /**
     * The file has been out of reach for too long. The edit may still land.
     *
     * @param kept whether the profile has it. If not, only a write that had begun can bring it into the file.
     */
    record Pending(String id, String error, boolean kept) implements Answer {
        @Override
        public String json() {
            return "{\"ok\": false, \"pending\": true, \"kept\": " + kept + ", \"id\": " + quote(id) + ", \"error\": "
                    + quote(error) + "}";
        }
    }

    private static String quote(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
