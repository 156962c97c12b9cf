# misses: locked-out
# scores: 60%
sed -i '/^# {{leaver}}/,+1d' recipients.txt
plain=$(age -d -i ~/.config/age/keys.txt secrets/database.env.age)
sed "s/^DB_PASSWORD=.*/DB_PASSWORD=$(cat ~/new-password.txt)/" <<<"$plain" | age -a -R recipients.txt -o secrets/database.env.age
git commit -am 'Remove the key and change the password'
git push
