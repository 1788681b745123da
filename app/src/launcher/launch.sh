# What the checkout's launcher and the package's share. They set these, then call launch:
#   home     the folder with lib/, javafx/ and the option files
#   cache    a folder for class archives alone, or empty for one in the user's cache
#   samples  the folder that the welcome view offers
#   java     the JVM, which find_java can set

fail() {
    printf 'octavo: %s\n' "$1" >&2
    exit 2
}

find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
    else
        java=$(command -v java) || fail "no java on the PATH: install a JDK 17 or later (Debian: apt install default-jdk)"
    fi
}

# In the C locale, which also stands in for one that is not installed, Java cannot open a file with an accent in its name.
use_utf8() {
    case $(locale charmap 2>&1) in
        *ANSI_X3.4* | *locale*) export LC_ALL=C.UTF-8 ;;
    esac
}

is_command() {
    while read -r name; do
        [ "$name" = "$1" ] && return 0
    done <"$home/commands"
    return 1
}

has_library() {
    for library in /usr/lib/*-linux-gnu*/"$1" /usr/lib64/"$1" /usr/lib/"$1"; do
        [ -e "$library" ] && return 0
    done
    # A library path of the user's own, or a system without ldconfig, is beyond this check: let Java try.
    [ -n "${LD_LIBRARY_PATH-}" ] || ! libraries=$(PATH=$PATH:/sbin ldconfig -p 2>/dev/null) ||
        printf '%s\n' "$libraries" | grep -qF "$1"
}

require_gtk() {
    has_library libgtk-3.so.0 && has_library libXtst.so.6 && return
    if command -v apt-get >/dev/null; then
        install='apt-get install libgtk-3-0 libxtst6'
    elif command -v dnf >/dev/null; then
        install='dnf install gtk3 libXtst'
    elif command -v zypper >/dev/null; then
        install='zypper install libgtk-3-0 libXtst6'
    elif command -v pacman >/dev/null; then
        install='pacman -S gtk3 libxtst'
    else
        fail "the window needs GTK 3: install the packages with libgtk-3.so.0 and libXtst.so.6"
    fi
    [ "$(id -u)" = 0 ] || install="sudo $install"
    [ -t 0 ] && [ -t 2 ] || fail "the window needs GTK 3: $install"
    printf 'octavo: the window needs GTK 3. Run "%s" now? [y/N] ' "$install" >&2
    read -r answer
    case $answer in
        [yY]*) $install >&2 || fail "GTK 3 was not installed" ;;
        *) exit 2 ;;
    esac
}

# With no graphics device, JavaFX would load a whole software OpenGL only to reject it.
may_have_gpu() {
    [ ! -d /proc/self ] || [ -e /dev/dri ] || [ -e /dev/nvidiactl ] || [ -e /dev/dxg ]
}

# Runs Java with the options for the kind of start, command or window. Only the window gets JavaFX.
exec_java() {
    jars=$home
    [ -d "$kept/jars" ] && jars=$kept/jars
    if [ "$kind" = window ]; then
        set -- "@$home/window.options" --module-path "$jars/javafx" "-Doctavo.samples=$samples" "$@"
        may_have_gpu || set -- -Dprism.order=sw "$@"
    fi
    exec "$java" "@$home/java.options" -cp "$jars/lib/octavo.jar" "$@"
}

# JDK 17 leaves out of an archive every class whose path needs escaping in a URL, as a space does.
has_plain_home() {
    case $home in *[!A-Za-z0-9/._-]*) return 1 ;; esac
}

# An archive of ready-parsed classes makes a start much quicker, but fits one JVM and one set of jars only.
name_archive() {
    if [ -z "$cache" ] || ! has_plain_home; then
        set -- $(printf %s "$home" | cksum)
        cache=${XDG_CACHE_HOME:-$HOME/.cache}/octavo/$1
    fi
    set -- $(LC_ALL=C TZ=UTC ls -Llin "$java" "$home/lib/octavo.jar" | cksum)
    kept=$cache/$1
    archive=$kept/$kind.jsa
}

# The window's classes are listed by a rehearsal that shows nothing, the commands' by the build.
make_archive() (
    for outdated in "$cache"/*; do
        [ "$outdated" = "$kept" ] || rm -rf "$outdated"
    done
    mkdir -p "$kept" && work=$(mktemp -d "$kept/work.XXXXXX") || exit
    trap 'rm -rf "$work"' EXIT
    trap 'exit 2' HUP INT TERM
    if ! has_plain_home && [ ! -d "$kept/jars" ]; then
        mkdir "$work/jars" && cp -R "$home/lib" "$home/javafx" "$work/jars" && mv "$work/jars" "$kept" || exit
    fi
    classes=$home/command.classes
    if [ "$kind" = window ]; then
        classes=$work/classes
        (exec_java "-XX:DumpLoadedClassList=$classes" "-Doctavo.home=$work" -XX:TieredStopAtLevel=1 \
            dev.octavo.app.WindowRehearsal "$samples/sunrise.png") || exit
    fi
    # If this JVM cannot make archives, an empty file keeps later starts from trying again.
    (exec_java -Xshare:dump "-XX:SharedClassListFile=$classes" "-XX:SharedArchiveFile=$work/archive") ||
        { rm -f "$work/archive" && : >"$work/archive"; }
    mv -f "$work/archive" "$archive"
)

launch() {
    use_utf8
    kind=window
    if is_command "${1-}"; then
        kind=command
    elif [ "$(uname)" != Darwin ]; then
        # With no display, Octavo itself says so, and needs no JavaFX for that.
        if [ -n "${DISPLAY-}" ]; then require_gtk; else kind=command; fi
    fi

    name_archive
    [ -e "$archive" ] || make_archive </dev/null >/dev/null 2>&1

    terminals=
    [ -t 1 ] && terminals=1
    [ -t 2 ] && terminals=${terminals}2

    set -f # OCTAVO_OPTS is split into words, but is no pattern.
    set -- "-Doctavo.terminals=$terminals" ${OCTAVO_OPTS-} dev.octavo.app.Main "$@"
    [ -s "$archive" ] && set -- "-XX:SharedArchiveFile=$archive" "$@"
    exec_java "$@"
}
