struct Dir(String, Bag<Entry>);
