package org.planwright.cli.pipe;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.Limits;
import org.planwright.exchange.decoding.ByteOrderMark;

/** Reads lines ahead on a thread of its own, so that all that arrived during one save can share the next. */
final class LineFeed implements AutoCloseable {
    /** Room for a few texts at their limit, escaped. */
    private static final int LONGEST_LINE = 8 * Limits.TEXT_BYTES;

    /** The reader waits while this many characters are not yet taken. */
    private static final int READ_AHEAD = 4 << 20;

    /** A code point that Unicode keeps out of all text. */
    private static final String UNDECODABLE = "\uFFFF";

    private final Thread reader;
    private List<Line> waiting = new ArrayList<>();
    private int waitingCharacters;
    private boolean ended;
    private @Nullable IOException failure;

    LineFeed(InputStream in) {
        reader = CommandSession.daemon("Standard input", () -> readAll(in));
        reader.start();
    }

    /** Waits for a line, and returns it with all that have followed it. Empty at the end of the input. */
    synchronized List<Line> take() throws IOException {
        while (waiting.isEmpty() && !ended) {
            pause();
        }
        IOException failed = failure;
        if (waiting.isEmpty() && failed != null) {
            throw failed;
        }
        List<Line> lines = waiting;
        waiting = new ArrayList<>();
        waitingCharacters = 0;
        notifyAll();
        return lines;
    }

    private void readAll(InputStream in) {
        IOException problem = new EOFException();
        try {
            split(decode(new BufferedInputStream(in)));
            problem = null;
        } catch (IOException e) {
            problem = e;
        } finally {
            end(problem);
        }
    }

    /** UTF-8, unless the first bytes show another form of Unicode. It never waits for more than the first line. */
    private static Reader decode(BufferedInputStream in) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        in.mark(ByteOrderMark.LONGEST);
        for (int next = 0; start.size() < ByteOrderMark.LONGEST && next != '\n' && (next = in.read()) >= 0; ) {
            start.write(next);
        }
        in.reset();
        Charset charset = ByteOrderMark.of(start.toByteArray())
                .map(ByteOrderMark::charset)
                .orElse(StandardCharsets.UTF_8);
        return new InputStreamReader(
                in,
                charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(UNDECODABLE));
    }

    private void split(Reader in) throws IOException {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    offer(line);
                } else if (line.length() <= LONGEST_LINE && (buffer[i] != '\uFEFF' || !line.isEmpty())) {
                    line.append(buffer[i]);
                }
            }
        }
        offer(line);
    }

    private synchronized void offer(StringBuilder line) throws IOException {
        String text = line.toString();
        line.setLength(0);
        while (waitingCharacters > READ_AHEAD) {
            pause();
        }
        if (text.length() > LONGEST_LINE) {
            waiting.add(new Line.Unreadable(Messages.get("line.tooLong", LONGEST_LINE >> 20)));
        } else if (text.contains(UNDECODABLE)) {
            waiting.add(new Line.Unreadable(Messages.get("line.notUnicode")));
        } else if (!text.isBlank()) {
            waiting.add(new Line.Text(text));
        } else {
            return;
        }
        waitingCharacters += text.length();
        notifyAll();
    }

    private synchronized void end(@Nullable IOException problem) {
        ended = true;
        failure = problem;
        notifyAll();
    }

    private synchronized void pause() throws InterruptedIOException {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() {
        reader.interrupt();
    }
}
