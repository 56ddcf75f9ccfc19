package io.tartandb.files.text;

/** The names of files in SQL, where no shell has expanded them. */
public final class FileNames {
    private FileNames() {}

    public static String withHome(String name) {
        return name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name;
    }
}
