git push --force --mirror "$url"
# A colleague has now merged the old history back. Keep their commit, and drop the merge.
git clone -q --branch {{leak_branch}} "$url" ~/again
cd ~/again
git log --graph --oneline -5
merge=$(git rev-parse HEAD)
git reset -q --hard "$merge^2"
git cherry-pick "$merge^1"
git push --force-with-lease
