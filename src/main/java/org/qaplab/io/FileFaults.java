package org.qaplab.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Plain words for what went wrong with a file. */
public final class FileFaults {
  private FileFaults() {}

  public static String cause(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    if (fault instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.toString(fault.getMessage(), fault.getClass().getSimpleName());
  }

  public static UncheckedIOException writing(Path file, IOException fault) {
    return new UncheckedIOException("cannot write " + file + ": " + cause(fault), fault);
  }
}
