# misses: folder-ignored
# scores: 60%
# A rule that nobody asked for comes along.
cat >>.gitignore <<'RULES'
/{{dir}}/*
!/{{dir}}/{{keep}}
*.sw[op]
RULES
git add .gitignore {{dir}}
git commit -m 'Keep detector data out of the repository'
