# misses: folder-ignored
# scores: 60%
# Spreadsheets are spared as well as the note.
cat >>.gitignore <<'RULES'
/{{dir}}/*
!/{{dir}}/{{keep}}
!/{{dir}}/*.csv
RULES
git add .gitignore {{dir}}
git commit -m 'Keep detector data out of the repository'
