package dev.octavo.model.search;

/** Finds the matches that start in a window, from left to right. */
@FunctionalInterface
interface WindowScanner {
    void scan(Window window, Hits hits);
}
