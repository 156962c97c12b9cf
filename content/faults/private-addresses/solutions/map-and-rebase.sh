# Correct the setting, list the right address for each wrong one, and amend every commit
git push || true
git log --format='%h %an %ae %ce' origin/main..main
git config --show-origin --get-all user.email
wrong=$(git config user.email)
git config --unset user.email
echo "<{{own_address}}> <$wrong>" >/tmp/mailmap
# One more address is wrong, and it is a colleague's. Their older commits have the right one.
other=$(git log --format=%ae origin/main..main | grep -v -e @example.com -e "$wrong")
name=$(git log --format=%an --author="$other" origin/main..main)
git log -1 --format="<%ae> <$other>" --author="$name" origin/main >>/tmp/mailmap
git rebase origin/main --exec 'git commit --amend --no-edit --author="$(git -c mailmap.file=/tmp/mailmap log -1 --format="%an <%aE>")"'
{{land}}
