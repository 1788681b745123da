package dev.octavo.model.storage;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** I/O errors in words for a user. */
public final class Failures {
    private Failures() {}

    /**
     * Returns the like of {@code logo.png: no such file}, with no full stop. The file is named if the error knows it.
     */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException named && named.getFile() != null
                ? named.getFile() + ": " + reason(failure)
                : reason(failure);
    }

    /** Returns the cause alone, in lower case, for a message that names the file itself: {@code permission denied}. */
    public static String reason(IOException failure) {
        String given = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return given == null || given.isBlank() ? reasonOfKind(failure) : startLow(given);
    }

    private static String reasonOfKind(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "it exists already";
        } else if (failure instanceof NotDirectoryException) {
            return "not a folder";
        } else if (failure instanceof DirectoryNotEmptyException) {
            return "the folder is not empty";
        } else if (failure instanceof ClosedChannelException) {
            return "the file is no longer open";
        }
        return "input or output failed";
    }

    /** Leaves the likes of {@code PNG} and {@code I/O} as they are. */
    private static String startLow(String text) {
        boolean word = text.length() > 1 && (Character.isLowerCase(text.charAt(1)) || text.charAt(1) == ' ');
        return word ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
    }
}
