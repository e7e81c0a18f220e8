package org.qaplab.experiment.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.OutputFiles;

/**
 * Keeps a second writer out of a folder. The system releases it when the process dies. Unless
 * {@link #keepFolder} is called, closing it removes what it created, so that a refusal leaves no
 * trace.
 */
public final class FolderLock implements AutoCloseable {
  private final FileChannel channel;

  /** The lock file and the folders above it that were not there, innermost first. */
  private final List<Path> created = new ArrayList<>();

  public FolderLock(Path folder) {
    Path file = folder.resolve(".lock");
    for (Path at = file;
        at != null && Files.notExists(at, LinkOption.NOFOLLOW_LINKS);
        at = at.getParent()) {
      created.add(at);
    }
    OutputFiles.requireWritable(folder);
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + FileFaults.cause(e), e);
    }
    // A lock on a file that its last holder has just removed would keep nobody out.
    if (isHeldElsewhere() || !Files.exists(file)) {
      keepFolder();
      close();
      throw new BadInputException(
          "another qaplab process is writing to " + folder + "; wait for it, or use another --out");
    }
  }

  /** To be called once the command is accepted. */
  public void keepFolder() {
    created.clear();
  }

  private boolean isHeldElsewhere() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      // Some cluster file systems have none. That is why every shard has a folder of its own.
      return false;
    }
  }

  @Override
  public void close() {
    try (channel) {
      // A folder that something else has filled meanwhile is not empty, and stays.
      created.forEach(path -> path.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
