package example;

import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Boot {
    public static void main(String[] arguments) {
        SpringApplication.run(Boot.class, arguments);
    }

    @Bean
    CommandLineRunner backOffice() {
        return BackOffice::main;
    }
}
