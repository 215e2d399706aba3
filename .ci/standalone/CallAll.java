import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Calls every member of the named classes whose types are the JDK's, and prints what each gives.
 */
public final class CallAll {
  private static final int PACKED = 32;

  private CallAll() {}

  public static void main(String[] names) throws ReflectiveOperationException {
    for (String name : names) {
      Class<?> type = Class.forName(name);
      Method[] methods = type.getMethods();
      Arrays.sort(methods, Comparator.comparing(Method::toString));
      for (Method method : methods) {
        if (method.getDeclaringClass() == type
            && !method.getReturnType().getName().startsWith("dev.interp")) {
          call(type, method);
        }
      }
    }
  }

  private static void call(Class<?> type, Method method) throws ReflectiveOperationException {
    Parameter[] parameters = method.getParameters();
    Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      boolean targets =
          method.getName().startsWith("extend") && parameters[i].getName().equals("out");
      int length = constant(type, targets ? "TARGET_COUNT" : "SIZE");
      boolean single = parameters[i].getName().equals("x");
      arguments[i] = argument(type, parameters[i].getType(), single ? 1 : length);
    }
    try {
      Object result = method.invoke(null, arguments);
      System.out.println(method + Arrays.deepToString(new Object[] {result, arguments}));
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(method.toString(), e.getCause());
    }
  }

  private static int constant(Class<?> type, String name) throws IllegalAccessException {
    try {
      return type.getField(name).getInt(null);
    } catch (NoSuchFieldException e) {
      return 100;
    }
  }

  /** An array holds the nodes, which are also the values of the polynomial x. */
  private static Object argument(Class<?> owner, Class<?> type, int length)
      throws ReflectiveOperationException {
    if (!type.isArray()) {
      return type == ByteOrder.class ? ByteOrder.LITTLE_ENDIAN : number(type, 77);
    }
    Class<?> part = type.getComponentType();
    boolean shards = owner.getName().equals("Bytes");
    if (part == byte.class) {
      byte[] bytes = new byte[shards ? 5000 : PACKED * length];
      for (int i = 0; !shards && i < bytes.length; i += PACKED) {
        bytes[i] = (byte) (i / PACKED + 1);
      }
      return bytes;
    }
    Object nodes = owner.getName().equals("Cosets") ? owner.getMethod("nodes").invoke(null) : null;
    Object array = Array.newInstance(part, length);
    for (int i = 0; i < length; i++) {
      if (part.isArray()) {
        Array.set(array, i, argument(owner, part, length));
      } else {
        Array.set(array, i, nodes == null ? number(part, i + 1) : Array.get(nodes, i));
      }
      if (part == byte[].class) {
        Arrays.fill((byte[]) Array.get(array, i), (byte) (i + 1));
      }
    }
    return array;
  }

  private static Object number(Class<?> type, int value) {
    return type == BigInteger.class ? BigInteger.valueOf(value) : (Object) value;
  }
}
