package org.bitroot.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is written whole or not at all. */
public record OutputFile(Path path) {
  /** Checks before the work that the file can be written. */
  public static OutputFile named(String name) {
    try {
      Path given = Path.of(name).toAbsolutePath();
      Path path = Files.exists(given) ? given.toRealPath() : given;
      Path folder = path.getParent();
      if (folder == null || Files.isDirectory(path)) {
        throw new Failure("cannot write '" + name + "': it is a directory");
      }
      if (!Files.isDirectory(folder)) {
        throw new Failure("cannot write '" + name + "': its directory does not exist");
      }
      if (!Files.isWritable(Files.exists(path) ? path : folder)) {
        throw new Failure("cannot write '" + name + "': permission denied");
      }
      return new OutputFile(path);
    } catch (IOException | InvalidPathException e) {
      throw new Failure("cannot write '" + name + "': " + e.getMessage());
    }
  }

  /**
   * Writes beside the file, with its mode, then renames. A device or a pipe is written directly.
   */
  public void write(String content) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        Files.writeString(path, content);
        return;
      }
      Path draft =
          path.resolveSibling("." + path.getFileName() + "." + ProcessHandle.current().pid());
      draft.toFile().deleteOnExit();
      Files.writeString(draft, "");
      if (Files.exists(path)
          && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(path));
      }
      Files.writeString(draft, content);
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new Failure("cannot write '" + path + "': " + e.getMessage());
    }
  }
}
