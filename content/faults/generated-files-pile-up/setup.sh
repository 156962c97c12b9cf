value dead_header 'SEARCHIDX v2'
pick index_name search lookup find
value index_folder "$docs/$index_name"
value cleaned_path "$index_folder/"
value other_cleaned_path "$cleaned_path"
value word_list "$index_folder/skip-words.txt"
value builder "$scripts/build_$index_name.py"

# Each build has new names, so neither one blob nor one path is large.
build_index() {
  local digits parts=() n
  digits=$(git hash-object --stdin <<<"$SEED $1")$(git hash-object --stdin <<<"$SEED $1 again")
  for n in 0 1 2 3 4 5 6 7 8 9; do parts+=("$index_folder/part-${digits:n*8:8}.idx"); done
  rm -f "$index_folder"/*.idx
  write_binary 48 "$dead_header" "${parts[@]}"
  value newest_part "${parts[0]}"
}

pick_person indexer
back_before_release added_at 14 18
as "$indexer"
write "$word_list" '# Chosen by hand. These are on nearly every page, so they help nobody.' a and for is of the to with
write "$builder" <<EOF
"""Builds the search index of the documentation. Publishing runs this first."""
import hashlib
import json
import re
import zlib
from pathlib import Path

VERSION = 2
PARTS = 10
folder = Path("$index_folder")
skipped = set(Path("$word_list").read_text().splitlines())

parts = [{} for _ in range(PARTS)]
for page in sorted(Path("$docs").rglob("*.md")):
    for word in sorted(set(re.findall("[a-z]+", page.read_text().lower())) - skipped):
        parts[zlib.crc32(word.encode()) % PARTS].setdefault(word, []).append(str(page))

for old in folder.glob("*.idx"):
    old.unlink()
for part in parts:
    data = b"SEARCHIDX v%d\n\0" % VERSION + zlib.compress(json.dumps(part).encode())
    # A new name for new content lets browsers cache each part for ever.
    (folder / f"part-{hashlib.sha1(data).hexdigest()[:8]}.idx").write_bytes(data)
EOF
build_index first
commit 'Let people search the documentation'
value first_bad "$(git rev-parse HEAD)"
value added_id "${first_bad:0:7}"
insert_before "$place"

# Later builds go in with whatever else their authors were doing.
for nearest in 9 4 0; do
  carrier=carrier_$nearest
  draw "$carrier" chore
  back_before_release "rebuilt_at_$nearest" "$nearest" $((nearest + 3))
  as "$(about "${!carrier}" author)"
  edits "${!carrier}"
  build_index "$nearest"
  commit "$(about "${!carrier}" subject)"
  insert_before "$place"
done
mark with-words main
