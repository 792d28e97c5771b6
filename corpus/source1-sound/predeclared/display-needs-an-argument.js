display();
