package org.qaplab.problem.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * Tells where an array lies in memory, for {@link Aligned}. Java has no supported way to ask, so
 * this reads the bits of a reference through {@code sun.misc.Unsafe}, and never writes through it.
 * An answer that is wrong or missing costs speed and nothing else.
 */
final class Addresses {
  /** From this version on the JVM prints a warning, unless it was started to allow the access. */
  private static final int FIRST_JAVA_THAT_WARNS = 24;

  private static final @Nullable Object UNSAFE = unsafe();
  private static final MethodHandle READ_INT = intReader();
  private static final int FIRST_REFERENCE = firstElement(Object[].class);
  private static final int SHIFT = referenceShift();

  private Addresses() {}

  /** Keep it in a field of type Object: the JIT will not inline a read of bits from an Object[]. */
  static Object holderOf(Object array) {
    return new Object[] {array};
  }

  /** The low bits of the address of the array in a holder. They hold until a collection. */
  static int of(Object holder) {
    return bitsOf(holder) << SHIFT;
  }

  /** How many bytes lie between the address of such an array and its first element. */
  static int firstElement(Class<?> arrayType) {
    try {
      return UNSAFE == null
          ? 0
          : (int)
              UNSAFE.getClass().getMethod("arrayBaseOffset", Class.class).invoke(UNSAFE, arrayType);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("sun.misc.Unsafe has changed", e);
    }
  }

  private static int bitsOf(Object holder) {
    try {
      return (int) READ_INT.invokeExact(holder, (long) FIRST_REFERENCE);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Every address is a multiple of 8, so a reference that is not counts in units of 8 bytes. */
  private static int referenceShift() {
    int seen = 0;
    for (int length = 0; length < 64; length += 8) {
      seen |= bitsOf(holderOf(new byte[length]));
    }
    return seen % 8 == 0 ? 0 : 3;
  }

  private static @Nullable Object unsafe() {
    String usual = Runtime.version().feature() < FIRST_JAVA_THAT_WARNS ? "allow" : "warn";
    if (!System.getProperty("sun.misc.unsafe.memory.access", usual).equals("allow")) {
      return null;
    }
    try {
      Class<?> type = Class.forName("sun.misc.Unsafe");
      type.getMethod("getInt", Object.class, long.class);
      type.getMethod("arrayBaseOffset", Class.class);
      Field instance = type.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      return instance.get(null);
    } catch (ReflectiveOperationException | RuntimeException absentOrForbidden) {
      return null;
    }
  }

  private static MethodHandle intReader() {
    MethodType type = MethodType.methodType(int.class, Object.class, long.class);
    try {
      return UNSAFE == null
          ? MethodHandles.empty(type)
          : MethodHandles.lookup().bind(UNSAFE, "getInt", type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("sun.misc.Unsafe has changed", e);
    }
  }
}
