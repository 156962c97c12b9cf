# write_binary KILOBYTES HEADER PATH…: writes files that begin with a line of text, and do not compress.
write_binary() {
  python3 -I -S - "$SEED" "$@" <<'EOF'
import hashlib, os, sys
seed, size, header, *paths = sys.argv[1:]
for path in paths:
    os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
    noise = hashlib.shake_128(f"{seed} {header} {path}".encode()).digest(int(size) * 1024)
    with open(path, "wb") as file:
        file.write(header.encode() + b"\n\0" + noise)
EOF
}

# back_before_release NAME MIN MAX: goes back to just before $place, which is that many commits before the last release.
back_before_release() {
  pick_number "$@"
  place=$(git rev-parse "$last_tag~${!1}")
  back_to "$place^"
}

release_tags=$(git for-each-ref --format='%(refname)' refs/tags)
pick_person reporter

# Both versions of this file must stay. Each fault has dead weight that is smaller, so no limit on size separates them,
# and neither does "large, and no longer on main".
pick recording_name busiest-day.rec peak-load.rec outage-replay.rec
value recording "$assets/$recording_name"
pick_person recorder "$reporter"
back_before_release recorded_at 34 42
as "$recorder"
write_binary 240 'RECORDING 1' "$recording"
commit 'Keep a recording of real use for load tests

It was made once, on a system that has since been switched off. We cannot
record it again, and there is no other copy.'
insert_before "$place"

back_before_release rerecorded_at 22 30
as "$recorder"
write_binary 280 'RECORDING 2' "$recording"
commit 'Run load tests on a recording from the new system

This one cannot be made again either. Older results were measured with the
first recording, so take that from the history to compare with them.'
insert_before "$place"

# The fault sets the value dead_header, a text that is in all of its dead weight and in no other file.
plant

pick_person bystander "$reporter" "$recorder"
say "$bystander" "The largest file that I can see is \`$recording\`. Could that be it? I ran \`git gc\` in my clone, and it made no difference."
