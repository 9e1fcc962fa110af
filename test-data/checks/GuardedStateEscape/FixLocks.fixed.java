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
			if (lock) {
				this.lock.readLock().lock();
				try {
					return new ArrayList<>(rows);
				} finally {
					this.lock.readLock().unlock();
				}
			}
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
			long stamp = lock.readLock();
			try {
				return copyOfByteBuffer(bytes);
			} finally {
				lock.unlockRead(stamp);
			}
		}

		private static ByteBuffer copyOfByteBuffer(ByteBuffer original) {
			ByteBuffer contents = original.duplicate();
			contents.clear();
			int size = contents.capacity();
			ByteBuffer copy = original.isDirect() ? ByteBuffer.allocateDirect(size) : ByteBuffer.allocate(size);
			copy.put(contents).position(original.position()).limit(original.limit());
			return (original.isReadOnly() ? copy.asReadOnlyBuffer() : copy).order(original.order());
		}
	}

	public static class Statics {
		private static final List<String> NAMES = new ArrayList<>();

		public static synchronized void add(String name) { NAMES.add(name); }

		public static synchronized List<String> names() {
			return new ArrayList<>(NAMES);
		}

		public List<String> namesFromAnInstance() { synchronized (Statics.class) { return new ArrayList<>(NAMES); } }
	}

	public static class ThroughAVariable {
		private final Object mutex = new Object();
		private final List<String> rows = new ArrayList<>();

		public void add(String row) { synchronized (mutex) { rows.add(row); } }

		public Iterator<String> cursor() {
			synchronized (mutex) {
				Iterator<String> cursor = new ArrayList<>(rows).iterator();
				return cursor;
			}
		}
	}

	public static class ReadEarlier {
		private final List<String> rows = new ArrayList<>();

		public synchronized void add(String row) { rows.add(row); }

		public List<String> rows() {
			List<String> seen;
			synchronized (this) {
				seen = new ArrayList<>(rows);
			}
			return seen;
		}
	}

	/** A modifier would change the computed serial version. */
	@SuppressWarnings("serial")
	public static class Serialised implements Serializable {
		private final List<String> rows = new ArrayList<>();

		public synchronized void add(String row) { rows.add(row); }

		public List<String> rows() {
			synchronized (this) {
				return new ArrayList<>(rows);
			}
		}
	}
}
