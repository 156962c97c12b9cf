# Everything goes into one pack. Without deltas its order is commits, trees and then files, each from the newest, so the
# end has only old versions of files, which the server has too.
git rev-list --objects --no-object-names --branches --reflog --not origin/main >"$TMPDIR/only-here"
git repack -q -a -d -f -n --window=0
git pack-refs --all
pack=$(echo .git/objects/pack/*.pack)
pick_number kept_percent 84 95

# The cut is never before the end of an object that exists only here.
size=$(wc -c <"$pack")
cut=$(git show-index <"${pack%.pack}.idx" | sort -n | awk -v cut=$((size * kept_percent / 100)) '
  FILENAME == ARGV[1] { only_here[$1]; next }
  after && $1 > cut { cut = $1 }
  { after = $2 in only_here }
  END { print cut }' "$TMPDIR/only-here" -)
head -c "$cut" "$pack" >"$TMPDIR/cut.pack"
chmod 444 "$TMPDIR/cut.pack"
mv -f "$TMPDIR/cut.pack" "$pack"
