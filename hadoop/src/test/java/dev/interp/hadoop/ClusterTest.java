package dev.interp.hadoop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.HdfsConfiguration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.protocol.DatanodeInfo;
import org.apache.hadoop.hdfs.protocol.LocatedStripedBlock;
import org.apache.hadoop.io.IOUtils;
import org.apache.hadoop.io.erasurecode.CodecUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A namenode and datanodes on loopback, with three data blocks and two of parity to a file. */
class ClusterTest {
  private static final String CODERS = CodecUtil.IO_ERASURECODE_CODEC_RS_RAWCODERS_KEY;
  private static final String POLICY = "RS-3-2-1024k";
  private static final Path BY_INTERP = new Path("/by-interp");
  private static final Path BY_HADOOP = new Path("/by-hadoop");

  /** A whole stripe, and one that ends within its second cell. */
  private final byte[] content = new byte[(4 << 20) + 12_345];

  private final WatchedFactory interp = new WatchedFactory("rs_interp");
  private final WatchedFactory hadoop = new WatchedFactory("rs_java");
  private final Configuration conf = new HdfsConfiguration();
  private MiniDFSCluster cluster;

  @BeforeEach
  void start(@TempDir File folder) throws IOException {
    new Random(3).nextBytes(content);
    conf.set(CODERS, "rs_interp");
    conf.set("dfs.heartbeat.interval", "1s");
    conf.set("dfs.namenode.redundancy.interval.seconds", "1s");
    conf.set("dfs.namenode.reconstruction.pending.timeout-sec", "10");
    conf.setBoolean("dfs.namenode.redundancy.considerLoad", false);
    cluster = new MiniDFSCluster.Builder(conf, folder).numDataNodes(5).build();
    cluster.waitActive();
    cluster.getFileSystem().enableErasureCodingPolicy(POLICY);
    cluster.getFileSystem().setErasureCodingPolicy(new Path("/"), POLICY);
  }

  @AfterEach
  void stop() {
    interp.close();
    hadoop.close();
    if (cluster != null) {
      cluster.close();
    }
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  void eachCoderReadsTheOthersFilesAndDatanodesRebuildWithInterp() throws Exception {
    assertThat(interp.found).isInstanceOf(InterpCoderFactory.class);
    write(BY_INTERP, interp);
    write(BY_HADOOP, hadoop);

    List<DatanodeInfo> survivors = new ArrayList<>(Arrays.asList(blocks(BY_HADOOP).getLocations()));
    // These two stay empty until the namenode learns of a loss.
    cluster.startDataNodes(conf, 2, true, null, null);

    // Each file loses a data block, so that no read can do without its decoder.
    List<DatanodeInfo> lost =
        Arrays.asList(
            takeHolderOfData(BY_INTERP, survivors), takeHolderOfData(BY_HADOOP, survivors));
    lost.forEach(this::stopDatanode);
    assertDecodes(BY_INTERP, hadoop);
    assertDecodes(BY_HADOOP, interp);

    for (DatanodeInfo node : lost) {
      cluster.setDataNodeDead(node);
    }
    awaitAllBlocks(BY_INTERP);
    awaitAllBlocks(BY_HADOOP);
    assertThat(interp.decodingThreads)
        .isNotEmpty()
        .allMatch(name -> name.startsWith("StripedBlockReconstruction"));
    assertThat(hadoop.drain()).isEmpty();

    // With one of the first five left, a read needs both rebuilt blocks.
    stopDatanode(survivors.get(0));
    stopDatanode(survivors.get(1));
    assertReads(BY_INTERP, hadoop);
    assertReads(BY_HADOOP, hadoop);
  }

  private FileSystem client(WatchedFactory coder) throws IOException {
    Configuration own = new Configuration(conf);
    own.set(CODERS, coder.getCoderName());
    return FileSystem.newInstance(cluster.getURI(), own);
  }

  private void write(Path file, WatchedFactory coder) throws Exception {
    try (FileSystem client = client(coder);
        OutputStream out = client.create(file)) {
      out.write(content);
    }
    assertThat(coder.drain()).isEqualTo("encoded");
    assertThat(interp.drain() + hadoop.drain()).isEmpty();
    awaitAllBlocks(file);
  }

  private void assertReads(Path file, WatchedFactory coder) throws IOException {
    try (FileSystem client = client(coder);
        InputStream in = client.open(file)) {
      byte[] read = new byte[content.length];
      IOUtils.readFully(in, read, 0, read.length);
      assertThat(Arrays.equals(read, content)).isTrue();
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  private void assertDecodes(Path file, WatchedFactory coder) throws IOException {
    assertReads(file, coder);
    assertThat(coder.drain()).isEqualTo("decoded");
    assertThat(interp.drain() + hadoop.drain()).isEmpty();
  }

  private LocatedStripedBlock blocks(Path file) throws IOException {
    return (LocatedStripedBlock)
        cluster.getFileSystem().getClient().getLocatedBlocks(file.toString(), 0).get(0);
  }

  private void awaitAllBlocks(Path file) throws IOException, InterruptedException {
    while (blocks(file).getLocations().length < 5) {
      Thread.sleep(100);
    }
  }

  private DatanodeInfo takeHolderOfData(Path file, List<DatanodeInfo> nodes) throws IOException {
    LocatedStripedBlock blocks = blocks(file);
    int holder = 0;
    while (blocks.getBlockIndices()[holder] >= 3 || !nodes.remove(blocks.getLocations()[holder])) {
      holder++;
    }
    return blocks.getLocations()[holder];
  }

  private void stopDatanode(DatanodeInfo node) {
    assertThat(cluster.stopDataNode(node.getXferAddr())).isNotNull();
  }
}
