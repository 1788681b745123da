# Trials of a launcher as a user meets it, for try-checkout and try-packages. Each takes the command that starts Octavo.
# They run in a scratch folder on a screen of their own, and wait on conditions, never for a fixed time.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
cd "$scratch"
export XDG_CONFIG_HOME=$scratch/config XDG_DATA_HOME=$scratch/data XDG_STATE_HOME=$scratch/state
export XDG_CACHE_HOME=$scratch/cache NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory
unset JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS NO_COLOR # The first three make every JVM print a note.

clean_up() {
    local started
    started=$(jobs -p)
    [ -z "$started" ] || kill $started 2>/dev/null || true
    wait
    rm -rf "$scratch"
}
trap clean_up EXIT

fail() {
    echo "FAILED: $1" >&2
    [ ! -s "$scratch/window.log" ] || cat "$scratch/window.log" >&2
    exit 1
}

# expect WHAT EXPECTED ACTUAL, where EXPECTED may have wildcards.
expect() {
    [[ $3 == $2 ]] || fail "$1: expected $2, got $3"
    echo "ok: $1"
}

# within SECONDS COMMAND... repeats the command until it succeeds.
within() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.2
    done
}

# outcome COMMAND... prints both output streams and then the exit status.
outcome() {
    local status=0
    "$@" 2>&1 || status=$?
    echo "status $status"
}

start_screen() {
    Xvfb -displayfd 3 -screen 0 1600x900x24 -nolisten tcp -noreset 3>display >/dev/null 2>&1 &
    within 60 grep -q . display || fail "Xvfb did not start"
    export DISPLAY=:$(<display)
    openbox >/dev/null 2>&1 &
    within 60 has_window_manager || fail "openbox did not start"
}

has_window_manager() {
    [[ $(xprop -root _NET_SUPPORTING_WM_CHECK) == *0x* ]]
}

try_commands() {
    local name
    expect "the version" $'octavo [0-9]*\nstatus 0' "$(outcome "$@" --version)"
    for name in 'lever du soleil à 6 h.png' -dash @at ./dump; do
        cp -- "$project/samples/sunrise.png" "$name"
        expect "a file named $name" $'89504e470d0a1a0a\nstatus 0' \
            "$(LC_ALL=C outcome "$@" encode --as hex --range 0+8 -- "$name")"
    done
    expect "standard input" $'UE5H\nstatus 0' "$(printf PNG | outcome "$@" encode - --as base64)"
    expect "a charset beyond the basic ones" ' c1' "$(printf A | "$@" transcode - --from utf8 --to IBM037 | od -An -tx1)"
    expect "a pipe from the shell" 'status 0' "$(outcome "$@" diff <(cat ./dump) ./dump)"
    expect "a file with an error" $'*CRC*\nstatus 1' "$(outcome "$@" inspect "$project/samples/sunrise-bad-crc.png")"
    expect "a missing file" $'octavo: gone: no such file*\nstatus 2' "$(outcome "$@" dump gone)"
    expect "no display" $'octavo: *display*octavo dump*\nstatus 2' "$(DISPLAY='' outcome "$@" ./dump)"

    truncate -s 1G zeros
    "$@" dump zeros 2>errors | head -n 1 >/dev/null || true
    expect "a closed pipe ends quietly" '' "$(<errors)"

    at_terminal() { SHELL=$BASH TERM=xterm script -qec "$(printf '%q ' "$@")" /dev/null </dev/null; }
    expect "no raw bytes at a terminal" $'*terminal*\nstatus 2' "$(outcome at_terminal "$@" pad ./dump --to 9KiB)"
    expect "colours at a terminal" $'*\e\\[*' "$(at_terminal "$@" dump ./dump --range 0+16)"

    OCTAVO_OPTS=-Xlog:class+load:file=classes "$@" dump ./dump >/dev/null
    expect "a command starts from the class archive" '*shared objects file*' "$(grep -m 1 DumpCommand classes)"
    expect "a command loads no JavaFX" 0 "$(grep -c ' javafx\.' classes)"
}

has_focus() {
    xdotool search --onlyvisible --name "$1" windowactivate 2>/dev/null &&
        [[ $(xdotool getactivewindow getwindowname 2>/dev/null) == *Octavo ]]
}

clipboard_is() {
    [ "$(timeout 10 xclip -out -selection clipboard 2>/dev/null)" = "$1" ]
}

# A window may be mapped before it listens. Every series of keys here is therefore safe to press again.
copies() {
    xdotool key ctrl+Home shift+Right{,,,,,,,} "$1"
    within 10 clipboard_is "$2"
}

saves() {
    xdotool key ctrl+Home c a f e ctrl+s
    within 10 cmp -s "$1" expected.png
}

quits() {
    xdotool key ctrl+q
    within 10 has_ended "$1"
}

has_ended() {
    ! kill -0 "$1" 2>/dev/null
}

try_window() {
    local file='à éditer.png' window status=0
    rm -rf "$XDG_STATE_HOME" "$XDG_CONFIG_HOME"
    cp "$project/samples/sunrise.png" "$file"
    { printf '\xca\xfe' && tail -c +3 "$file"; } >expected.png

    LC_ALL=C "$@" "$file" >window.log 2>&1 &
    window=$!
    within 180 has_focus 'diter\.png.* - Octavo$' || fail "no window opened"
    expect "the desktop entry matches the window" "*\"$(sed -n 's/^StartupWMClass=//p' "$project/app/src/dist/linux/octavo.desktop")\"*" \
        "$(xprop -id "$(xdotool getactivewindow)" WM_CLASS)"
    within 60 copies ctrl+shift+n '#u8"\x89;PNG\r\n\x1a;\n"' || fail "copying as notation"
    within 60 copies ctrl+shift+h 89504e470d0a1a0a || fail "copying as hex"
    within 60 copies ctrl+shift+b iVBORw0KGgo= || fail "copying as base64"
    echo "ok: the X clipboard gets notation, hex and base64"
    within 60 saves "$file" || fail "typing and saving"
    echo "ok: typed bytes are saved"
    within 60 quits "$window" || fail "quitting"
    wait "$window" || status=$?
    expect "the window's exit status" 0 "$status"
    expect "the window prints no warning" '' "$(<window.log)"
}
