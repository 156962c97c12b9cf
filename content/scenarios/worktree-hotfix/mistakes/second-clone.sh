# misses: second-tree
# scores: 50%
git clone --branch main . ~/hotfix
cd ~/hotfix
git switch --create {{branch}}
sed -i 's/^passengers = {{wrong}}$/passengers = {{seats}}/' vessel.ini
git commit --all -m 'Correct the passenger limit'
git push origin {{branch}}
