package dev.spindrift.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A TOML table that overrides can edit. Its keys are in lower case. */
record Table(Origin origin, Map<String, Entry> entries) {
    Table(Origin origin) {
        this(origin, new LinkedHashMap<>());
    }

    /** A string, number, boolean or date; a {@code Table}; or a list of these. */
    record Entry(Object value, Origin origin) {
        /** The one table or the many that this holds; none if it is a plain value. */
        List<Table> tables() {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            return items.stream().allMatch(Table.class::isInstance)
                    ? items.stream().map(Table.class::cast).toList()
                    : List.of();
        }
    }
}
