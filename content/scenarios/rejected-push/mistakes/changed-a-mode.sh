# misses: both-changes
git pull --rebase
chmod +x loans.py
git commit --all --amend --no-edit
git push
