package org.qaplab.experiment.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.OutputFiles;

/** Keeps a second writer out of a folder. The system releases it when the process dies. */
public final class FolderLock implements AutoCloseable {
  private final FileChannel channel;

  public FolderLock(Path folder) {
    OutputFiles.requireWritable(folder);
    Path file = folder.resolve(".lock");
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + FileFaults.cause(e), e);
    }
    if (isHeldElsewhere()) {
      close();
      throw new BadInputException(
          "another qaplab process is writing to " + folder + "; wait for it, or use another --out");
    }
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
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
