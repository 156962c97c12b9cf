# misses: own-changes
# The colleague's patch is left out, so that they can send it again.
git config --unset user.email
git rebase --onto {{guest_commit}}~1 {{guest_commit}}
git rebase origin/main --exec '[ "$(git log -1 --format=%ae)" != {{private_address}} ] || git commit --amend --no-edit --reset-author'
{{land}}
