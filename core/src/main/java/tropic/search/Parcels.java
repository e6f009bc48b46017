package tropic.search;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tropic.circuit.Problem;

/** Packs each live child for the shard of its job set, where it meets the others of that set. */
final class Parcels {
  private final List<ByteArrayOutputStream> parcels;

  Parcels(int shards) {
    parcels = Stream.generate(ByteArrayOutputStream::new).limit(shards).toList();
  }

  void add(Branch branch) {
    int[] owners = new int[branch.ends.length];
    branch.free.list(owners);
    Arrays.setAll(
        owners,
        child ->
            branch.lives(child) ? branch.free.shardWithout(owners[child], parcels.size()) : -1);
    try {
      for (int child = 0; child < owners.length; child++) {
        int shard = owners[child];
        if (shard >= 0) {
          BranchCodec.write(
              branch, other -> owners[other] == shard, new DataOutputStream(parcels.get(shard)));
          Arrays.setAll(owners, other -> owners[other] == shard ? -1 : owners[other]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** By shard. */
  List<byte[]> take() {
    return parcels.stream().map(ByteArrayOutputStream::toByteArray).toList();
  }

  static List<Branch> unpack(Problem problem, List<byte[]> parcels) {
    BranchCodec codec = new BranchCodec(problem, true);
    List<Branch> branches = new ArrayList<>();
    try {
      for (byte[] parcel : parcels) {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(parcel));
        while (in.available() > 0) {
          branches.add(codec.read(in));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return branches;
  }
}
