# misses: no-further-change
# scores: 75%
git pull --rebase
chmod +x loans.py
git commit --all --amend --no-edit
git push
