import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.WritableUtils;
import org.apache.hadoop.mapred.MapReduceBase;
import org.apache.hadoop.mapred.OutputCollector;
import org.apache.hadoop.mapred.Reporter;
import org.apache.hadoop.mapreduce.Mapper;
import org.apache.hadoop.mapreduce.Reducer;

/** Hadoop refills one key and one value, and passes values that can be walked once. */
public class Hadoop {
  static class Join extends Reducer<Text, Text, Text, Text> {
    @Override
    protected void reduce(Text key, Iterable<Text> values, Context context) throws IOException, InterruptedException {
      List<Text> left = new ArrayList<>();
      for (Text value : values) {
        left.add(value); // finding: RepeatedAlias
      }
      for (Text value : left) {
        context.write(key, value);
      }
    }
  }

  static class ByForEach extends Reducer<Text, Text, Text, Text> {
    @Override
    protected void reduce(Text key, Iterable<Text> values, Context context) throws IOException, InterruptedException {
      List<Text> all = new ArrayList<>();
      values.forEach(all::add); // finding: RepeatedAlias
      context.write(key, all.get(0));
    }
  }

  static class Largest extends Reducer<Text, IntWritable, Text, IntWritable> {
    @Override
    protected void reduce(Text key, Iterable<IntWritable> values, Context context) throws IOException, InterruptedException {
      IntWritable best = null;
      for (IntWritable value : values) {
        if (best == null || value.get() > best.get()) {
          best = value; // finding: RepeatedAlias
        }
      }
      context.write(key, best);
    }
  }

  static class Gathering extends Reducer<Text, Text, Text, Text> {
    private Text previous;

    @Override
    protected void reduce(Text key, Iterable<Text> values, Context context) throws IOException, InterruptedException {
      List<Text> all = Lists.newArrayList(values); // finding: RepeatedAlias
      if (!key.equals(previous)) {
        context.write(key, all.get(0));
      }
      previous = key; // finding: RepeatedAlias
    }
  }

  static class FirstAndLast extends Reducer<Text, IntWritable, Text, IntWritable> {
    @Override
    protected void reduce(Text key, Iterable<IntWritable> values, Context context) throws IOException, InterruptedException {
      IntWritable last = null;
      for (IntWritable value : values) {
        last = value;
        if (last.get() < 0) {
          break;
        }
      }
      context.write(key, last);
    }
  }

  static class Totals extends Reducer<Text, IntWritable, Text, IntWritable> {
    private final Map<Text, Integer> totals = new HashMap<>();

    @Override
    protected void reduce(Text key, Iterable<IntWritable> values, Context context) {
      int sum = 0;
      for (IntWritable value : values) {
        sum += value.get();
      }
      totals.put(key, sum); // finding: RepeatedAlias
    }
  }

  static class TopLines extends Mapper<LongWritable, Text, Text, Text> {
    private final TreeMap<Integer, Text> longest = new TreeMap<>();

    @Override
    protected void map(LongWritable offset, Text line, Context context) {
      longest.put(line.getLength(), line); // finding: RepeatedAlias
    }
  }

  static class Shares extends Reducer<Text, IntWritable, Text, IntWritable> {
    @Override
    protected void reduce(Text key, Iterable<IntWritable> values, Context context) throws IOException, InterruptedException {
      int sum = 0;
      for (IntWritable value : values) {
        sum += value.get();
      }
      for (IntWritable value : values) { // finding: UseAfterMove
        context.write(key, new IntWritable(100 * value.get() / sum));
      }
    }
  }

  static class OldApi extends MapReduceBase implements org.apache.hadoop.mapred.Reducer<Text, Text, Text, Text> {
    @Override
    public void reduce(Text key, Iterator<Text> values, OutputCollector<Text, Text> out, Reporter reporter) throws IOException {
      List<Text> all = new ArrayList<>();
      while (values.hasNext()) {
        all.add(values.next()); // finding: RepeatedAlias
      }
      out.collect(key, all.get(0));
    }
  }

  static class Copying extends Reducer<Text, Text, Text, Text> {
    private final Map<String, List<Text>> groups = new HashMap<>();
    private final Text result = new Text();

    @Override
    protected void reduce(Text key, Iterable<Text> values, Context context) throws IOException, InterruptedException {
      List<Text> all = new ArrayList<>();
      for (Text value : values) {
        all.add(new Text(value));
        all.add(WritableUtils.clone(value, context.getConfiguration()));
        result.set(value);
        context.write(key, result);
        context.write(key, value);
      }
      groups.put(key.toString(), all);
    }
  }
}
