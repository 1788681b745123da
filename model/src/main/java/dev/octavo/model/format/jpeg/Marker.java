package dev.octavo.model.format.jpeg;

import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Role;
import java.util.List;
import java.util.Map;

/** The byte after FF that says what a segment is. */
record Marker(int code) {
    static final int HUFFMAN = 0xc4;
    static final int START = 0xd8;
    static final int END = 0xd9;
    static final int SCAN = 0xda;
    static final int QUANTIZATION = 0xdb;
    static final int RESTART_INTERVAL = 0xdd;
    static final int COMMENT = 0xfe;

    private static final Map<Integer, Kind> KINDS = Map.ofEntries(
            Map.entry(0x01, new Kind("TEM", "temporary marker", Role.FRAME)),
            Map.entry(HUFFMAN, new Kind("DHT", "Huffman tables", Role.TABLE)),
            Map.entry(0xc8, new Kind("JPG", "reserved for extensions", Role.UNKNOWN)),
            Map.entry(0xcc, new Kind("DAC", "conditions for arithmetic coding", Role.TABLE)),
            Map.entry(START, new Kind("SOI", "start of the image", Role.FRAME)),
            Map.entry(END, new Kind("EOI", "end of the image", Role.FRAME)),
            Map.entry(SCAN, new Kind("SOS", "start of a scan", Role.DISPLAY)),
            Map.entry(QUANTIZATION, new Kind("DQT", "quantization tables", Role.COLOUR)),
            Map.entry(0xdc, new Kind("DNL", "number of lines", Role.HEADER)),
            Map.entry(RESTART_INTERVAL, new Kind("DRI", "restart interval", Role.DISPLAY)),
            Map.entry(0xde, new Kind("DHP", "hierarchical progression", Role.HEADER)),
            Map.entry(0xdf, new Kind("EXP", "expand reference components", Role.HEADER)),
            Map.entry(COMMENT, new Kind("COM", "comment", Role.TEXT)));

    private static final List<String> PROCESSES = List.of("baseline", "sequential", "progressive", "lossless");

    /** Returns whether the first two bytes of a big-endian word are a marker. */
    static boolean startsWith(int word) {
        return word >>> 16 > 0xff00 && word >>> 16 < 0xffff;
    }

    String name() {
        return kind().name();
    }

    String purpose() {
        return kind().purpose();
    }

    Role role() {
        return kind().role();
    }

    boolean isFrame() {
        return code >> 4 == 0xc && !KINDS.containsKey(code);
    }

    boolean isApplication() {
        return code >> 4 == 0xe;
    }

    boolean isRestart() {
        return code >= 0xd0 && code <= 0xd7;
    }

    /** Returns whether no length and no data follow. */
    boolean standsAlone() {
        return code == START || code == END || code == 0x01 || isRestart();
    }

    /** Returns how a frame is coded. */
    String process() {
        return PROCESSES.get(code & 3) + ((code & 8) == 0 ? "" : ", arithmetic");
    }

    private Kind kind() {
        int number = code & 0xf;
        if (isFrame()) {
            return new Kind("SOF" + number, "frame header", Role.HEADER);
        }
        if (isApplication()) {
            return new Kind("APP" + number, "application data", Role.TEXT);
        }
        if (isRestart()) {
            return new Kind("RST" + number, "restart", Role.FRAME);
        }
        return KINDS.getOrDefault(code, new Kind("FF" + Fields.hex(code, 1), "reserved marker", Role.UNKNOWN));
    }

    private record Kind(String name, String purpose, Role role) {}
}
