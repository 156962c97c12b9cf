# Rebase the one branch, and start the notes again from their redacted text
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
key=$(git cat-file --batch-all-objects --batch | grep -aoE 'wren-live-[0-9a-f]+{{key_end}}' | sort -u)
added=$(git log --branches --format=%H -S"$key" | tail -n 1)
branch=$(git branch --format='%(refname:short)' --contains "$added")
binary=$(git show --format= --numstat "$added" | awk '$1 == "-" { print $3 }')
git worktree add -q ~/side "$branch"
cd ~/side
GIT_SEQUENCE_EDITOR="sed -i '1s/pick/edit/'" git rebase -i "$added^"
git rm -q "$binary"
git commit -q --amend --no-edit
git rebase --continue
notes=$(git for-each-ref --format='%(refname)' refs/notes)
noted=$(git grep -l "$key" "$notes" | cut -d : -f 2)
git notes --ref "$notes" show "$noted" | sed "s/$key/REDACTED/" >~/note
git notes --ref "$notes" add --force -F ~/note "$noted"
# The earlier commits of the notes still have the key, so keep only the newest tree.
git update-ref "$notes" "$(git commit-tree -m 'Notes, with a key redacted' "$notes^{tree}")"
{{land}}
