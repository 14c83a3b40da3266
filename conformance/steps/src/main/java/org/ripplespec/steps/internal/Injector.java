package org.ripplespec.steps.internal;

import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ripplespec.steps.internal.glue.Network;
import org.ripplespec.steps.internal.glue.StepSink;

/** Makes one instance of each glue class for a scenario, passing constructors what they ask for. */
final class Injector implements ObjectFactory {
  private final Map<Class<?>, Object> instances = new HashMap<>();

  void beginScenario(World world) {
    instances.clear();
    instances.put(World.class, world);
  }

  @Override
  public <T> T getInstance(Class<T> type) {
    Object instance = type == StepSink.class ? getInstance(Network.class) : instances.get(type);
    if (instance == null) {
      instance = construct(type.getConstructors()[0]);
      instances.put(type, instance);
    }
    return type.cast(instance);
  }

  private Object construct(Constructor<?> constructor) {
    try {
      return constructor.newInstance(
          Arrays.stream(constructor.getParameterTypes()).map(this::getInstance).toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot call " + constructor, e);
    }
  }

  @Override
  public boolean addClass(Class<?> glueClass) {
    return true;
  }

  @Override
  public void start() {}

  @Override
  public void stop() {}
}
