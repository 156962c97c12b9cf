# misses: only-the-line
# scores: 50%
git clone ~/remotes/allotments.git
cd allotments
git switch --create {{branch}} origin/{{base}}
echo '{{line}}' >watering.txt
git commit --all -m 'Join the watering rota'
git push --set-upstream origin {{branch}}
