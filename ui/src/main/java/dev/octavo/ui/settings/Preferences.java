package dev.octavo.ui.settings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * Named values that last. Whoever needs one declares it, once, and gets a property: setting that stores it. A stored
 * value of the wrong type or range gives the default, and names that nobody declares are kept as they are.
 */
public final class Preferences {
    private final JsonObject values;
    private final Map<String, ObjectProperty<?>> declared = new HashMap<>();
    private Runnable onChange = () -> {};

    Preferences(JsonObject values) {
        this.values = values;
    }

    public ObjectProperty<String> text(String name, String fallback) {
        return declare(name, fallback, Preferences::string, JsonPrimitive::new);
    }

    public ObjectProperty<Boolean> flag(String name, boolean fallback) {
        return declare(
                name,
                fallback,
                json -> primitive(json).filter(JsonPrimitive::isBoolean).map(JsonPrimitive::getAsBoolean),
                JsonPrimitive::new);
    }

    public ObjectProperty<Integer> number(String name, int fallback, int least, int most) {
        return declare(
                name,
                fallback,
                json -> primitive(json)
                        .filter(JsonPrimitive::isNumber)
                        .map(JsonPrimitive::getAsDouble)
                        .filter(value -> least <= value && value <= most)
                        .map(Double::intValue),
                JsonPrimitive::new);
    }

    /** Declares one of an enum's constants. It is stored by name, so a constant must never be renamed. */
    public <E extends Enum<E>> ObjectProperty<E> choice(String name, E fallback) {
        List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
        return declare(
                name,
                fallback,
                json -> string(json)
                        .flatMap(text -> constants.stream()
                                .filter(constant -> constant.name().equalsIgnoreCase(text))
                                .findFirst()),
                constant -> new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT)));
    }

    /** Declares a list, empty by default. To change it, set a new one. */
    public ObjectProperty<List<String>> texts(String name) {
        return declare(name, List.of(), Preferences::strings, list -> {
            JsonArray array = new JsonArray();
            list.forEach(array::add);
            return array;
        });
    }

    void setOnChange(Runnable action) {
        onChange = action;
    }

    JsonObject toJson() {
        return values.deepCopy();
    }

    private <T> ObjectProperty<T> declare(
            String name, T fallback, Function<JsonElement, Optional<T>> read, Function<T, JsonElement> write) {
        T stored = Optional.ofNullable(values.get(name)).flatMap(read).orElse(fallback);
        ObjectProperty<T> property = new SimpleObjectProperty<>(stored);
        if (declared.putIfAbsent(name, property) != null) {
            throw new IllegalStateException("The preference " + name + " is declared twice");
        }
        property.addListener((observable, was, value) -> {
            values.add(name, write.apply(value));
            onChange.run();
        });
        return property;
    }

    private static Optional<JsonPrimitive> primitive(JsonElement json) {
        return json instanceof JsonPrimitive primitive ? Optional.of(primitive) : Optional.empty();
    }

    private static Optional<String> string(JsonElement json) {
        return primitive(json).filter(JsonPrimitive::isString).map(JsonPrimitive::getAsString);
    }

    private static Optional<List<String>> strings(JsonElement json) {
        if (!(json instanceof JsonArray array)) {
            return Optional.empty();
        }
        List<String> strings = new ArrayList<>();
        array.forEach(element -> string(element).ifPresent(strings::add));
        return Optional.of(List.copyOf(strings));
    }
}
