package tropic.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: into a draft beside it, which then takes its place. */
public final class WholeFile {
  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  public static void write(Path file, Content content) throws IOException {
    Path target = target(file);
    Path draft = draftBeside(target);
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Fails as {@link #write} would for want of a folder or a right, and leaves nothing behind. */
  public static void probe(Path file) throws IOException {
    Files.delete(draftBeside(target(file)));
  }

  /** Deletes the drafts of a file that a killed process left behind. */
  public static void sweep(Path file) {
    try {
      Path target = target(file).toAbsolutePath();
      try (DirectoryStream<Path> drafts =
          Files.newDirectoryStream(target.resolveSibling("."), draftPrefix(target) + "*.tmp")) {
        for (Path draft : drafts) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException e) {
      // They only take room, and the next write will tell of any trouble with the folder.
    }
  }

  /** A link is written through. */
  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file;
  }

  private static Path draftBeside(Path file) throws IOException {
    String name = draftPrefix(file) + Long.toHexString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(file.resolveSibling(name + ".tmp"));
  }

  private static String draftPrefix(Path file) {
    return ".tropic-" + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + "-";
  }
}
