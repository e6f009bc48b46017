package tropic.file;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** A binary file that begins with a mark of its kind, and ends with a checksum of all before. */
public record SealedFile(Path path, String mark) {
  /** What goes between the mark and the checksum. */
  public interface Body {
    void writeTo(DataOutput out) throws IOException;
  }

  private static final int BUFFER = 1 << 16;

  /** Writes the file whole, or leaves it as it was. */
  public void write(Body body) throws IOException {
    WholeFile.write(
        path,
        file -> {
          CRC32C checksum = new CRC32C();
          DataOutputStream out =
              new DataOutputStream(
                  new BufferedOutputStream(new CheckedOutputStream(file, checksum), BUFFER));
          out.write(mark.getBytes(US_ASCII));
          body.writeTo(out);
          out.flush();
          out.writeInt((int) checksum.getValue());
          out.flush();
        });
  }

  public boolean hasMark() throws IOException {
    try (DataInputStream in = stream()) {
      return Arrays.equals(in.readNBytes(mark.length()), mark.getBytes(US_ASCII));
    }
  }

  /** Whether a file that has the mark matches its checksum. */
  public boolean isIntact() throws IOException {
    CRC32C checksum = new CRC32C();
    try (DataInputStream in = stream()) {
      byte[] buffer = new byte[BUFFER];
      for (long left = Files.size(path) - Integer.BYTES; left > 0; left -= BUFFER) {
        int length = (int) Math.min(left, BUFFER);
        in.readFully(buffer, 0, length);
        checksum.update(buffer, 0, length);
      }
      return in.readInt() == (int) checksum.getValue();
    }
  }

  /** The body of an intact file. */
  public DataInputStream open() throws IOException {
    DataInputStream in = stream();
    in.skipNBytes(mark.length());
    return in;
  }

  private DataInputStream stream() throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(path), BUFFER));
  }
}
