package dev.octavo.model.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Choices by the names that users see and type, such as {@code strict-infix} for {@code STRICT_INFIX}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the choice with a name in either case, or throws an {@link InputException} that lists the names. */
    public static <E extends Enum<E>> E parse(String name, List<E> choices) {
        return choices.stream()
                .filter(choice -> of(choice).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(InputException.quote(name) + " is not one of "
                        + choices.stream().map(Names::of).collect(Collectors.joining(", "))));
    }
}
