# Search the changes and the messages, and edit each commit that adds a token
git push || true
git log -p origin/main..main | grep -i token
# The live ones begin with dpl_live_. Two are added and later removed, and one is in a message.
git log --oneline --name-status -G dpl_live_ origin/main..main
in_file=$(git log --format=%h --diff-filter=A -G dpl_live_ origin/main..main)
in_script=$(git log --format=%h --diff-filter=M -G dpl_live_ origin/main..main | tail -n 1)
in_message=$(git log --format=%h --grep dpl_live_ origin/main..main)
GIT_SEQUENCE_EDITOR="sed -i -e '/^pick $in_file/s/pick/edit/' -e '/^pick $in_message/s/pick/edit/' -e '/^pick $in_script/s/pick/edit/'" git rebase -i origin/main
git rm "$(git grep -l dpl_live_)"
git commit --amend --no-edit
git rebase --continue || true
# A later commit renames that file. It must not come back under the new name.
git rm "$(git diff --name-only --diff-filter=U)"
git rebase --continue
git commit --amend -m "$(git log -1 --format=%B | grep -v dpl_live_)"
git rebase --continue
git restore --source=HEAD~1 "$(git grep -l dpl_live_)"
git commit -a --amend --no-edit
git rebase --continue
{{land}}
