// options: release=8
package fixtures;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;

/** Getters that take no lock, in a file that is indented with tabs. */
public class FixLocks {
	public static class ReadHalf {
		private final ReadWriteLock lock = new ReentrantReadWriteLock();
		private final List<String> rows = new ArrayList<>();

		public void add(String row) {
			lock.writeLock().lock();
			try { rows.add(row); } finally { lock.writeLock().unlock(); }
		}

		public List<String> rows(boolean lock) {
			if (lock)
				return rows; // finding: GuardedStateEscape as warning
			return null;
		}
	}

	public static class Stamped {
		private final StampedLock lock = new StampedLock();
		private final ByteBuffer bytes = ByteBuffer.allocate(8);

		public void put(byte value) {
			long stamp = lock.writeLock();
			try { bytes.put(value); } finally { lock.unlockWrite(stamp); }
		}

		public ByteBuffer bytes() {
			return bytes; // finding: GuardedStateEscape as warning
		}
	}

	public static class Statics {
		private static final List<String> NAMES = new ArrayList<>();

		public static synchronized void add(String name) { NAMES.add(name); }

		public static List<String> names() {
			return NAMES; // finding: GuardedStateEscape as warning
		}

		public List<String> namesFromAnInstance() { return NAMES; } // finding: GuardedStateEscape as warning
	}

	public static class ThroughAVariable {
		private final Object mutex = new Object();
		private final List<String> rows = new ArrayList<>();

		public void add(String row) { synchronized (mutex) { rows.add(row); } }

		public Iterator<String> cursor() {
			Iterator<String> cursor = rows.iterator();
			return cursor; // finding: GuardedStateEscape as warning
		}
	}

	public static class ReadEarlier {
		private final List<String> rows = new ArrayList<>();

		public synchronized void add(String row) { rows.add(row); }

		public List<String> rows() {
			List<String> seen;
			synchronized (this) {
				seen = rows;
			}
			return seen; // finding: GuardedStateEscape
		}
	}

	/** A modifier would change the computed serial version. */
	@SuppressWarnings("serial")
	public static class Serialised implements Serializable {
		private final List<String> rows = new ArrayList<>();

		public synchronized void add(String row) { rows.add(row); }

		public List<String> rows() {
			return rows; // finding: GuardedStateEscape as warning
		}
	}
}
