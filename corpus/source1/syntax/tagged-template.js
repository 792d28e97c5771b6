display`hello`;
