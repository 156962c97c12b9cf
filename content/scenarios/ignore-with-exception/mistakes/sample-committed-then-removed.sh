# misses: data-uncommitted
# scores: 0%
# A recording is in the history, though under another name.
cp {{dir}}/pond-0302.wav sample.wav
git add sample.wav
git commit -m 'Add a sample call'
git rm sample.wav
cat >>.gitignore <<'RULES'
/{{dir}}/*
!/{{dir}}/{{keep}}
RULES
git add .gitignore {{dir}}
git commit -m 'Keep detector data out of the repository'
