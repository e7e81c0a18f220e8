package org.qaplab.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Csv;
import org.qaplab.io.FileFaults;

/**
 * A CSV file that only grows, one line per record. A record counts once its line feed is written,
 * so a kill or a full disk can leave nothing worse than an unfinished last line.
 */
public final class RecordLog implements AutoCloseable {
  private static final long NANOS_BETWEEN_SYNCS = 1_000_000_000;

  private final Path file;
  private final FileChannel channel;
  private long lastSync = System.nanoTime();

  /** Opens the file for appending, and cuts off an unfinished last line. */
  public RecordLog(Path file, List<String> columns) {
    this.file = file;
    try {
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      long end = endOfLastLine();
      channel.truncate(end).position(end);
      if (end == 0) {
        write(Csv.line(columns));
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  /**
   * Hands over the cells of each whole record. A fault in the reader is reported as damage at that
   * line. Returns whether an unfinished last line was passed over.
   */
  public static boolean read(Path file, List<String> columns, Consumer<List<String>> reader) {
    if (!Files.exists(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      byte[] chunk = new byte[1 << 16];
      long number = 0;
      for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
        int start = 0;
        for (int at = 0; at < length; at++) {
          if (chunk[at] == '\n') {
            line.write(chunk, start, at - start);
            readLine(file, ++number, line.toString(UTF_8).stripTrailing(), columns, reader);
            line.reset();
            start = at + 1;
          }
        }
        line.write(chunk, start, length - start);
      }
      return line.size() > 0;
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileFaults.cause(e), e);
    }
  }

  private static void readLine(
      Path file, long number, String line, List<String> columns, Consumer<List<String>> reader) {
    String fault;
    try {
      List<String> cells = Csv.cells(line);
      if (number == 1 ? !cells.equals(columns) : cells.size() != columns.size()) {
        throw new BadInputException("expected the columns " + String.join(",", columns));
      }
      if (number > 1) {
        reader.accept(cells);
      }
      return;
    } catch (BadInputException e) {
      fault = e.getMessage();
    } catch (NumberFormatException | ArithmeticException e) {
      fault = "a number cannot be read";
    }
    throw BadInputException.at(
        file,
        number,
        "damaged record (" + fault + "). Nothing was changed; repair or delete the line");
  }

  public void append(List<?> cells) {
    try {
      write(Csv.line(cells));
      // A kill loses nothing that was written. Only a power cut could, and then a second at most.
      if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
        channel.force(false);
        lastSync = System.nanoTime();
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  @Override
  public void close() {
    try (channel) {
      channel.force(false);
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  private void write(String line) throws IOException {
    for (ByteBuffer bytes = ByteBuffer.wrap(line.getBytes(UTF_8)); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
  }

  private long endOfLastLine() throws IOException {
    ByteBuffer last = ByteBuffer.allocate(1);
    long end = channel.size();
    while (end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
      end--;
    }
    return end;
  }
}
