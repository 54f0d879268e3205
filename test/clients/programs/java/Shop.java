// Does a whole task against the shop service. shop.test.ts passes an order number and a file to
// upload.

import com.example.shop.client.ApiDateTime;
import com.example.shop.client.ApiProblemException;
import com.example.shop.client.LoginDTO;
import com.example.shop.client.OrderDTO;
import com.example.shop.client.OrderQuery;
import com.example.shop.client.OrderVO;
import com.example.shop.client.ProductVO;
import com.example.shop.client.ShopClient;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import org.springframework.core.io.FileSystemResource;

public class Shop {
  public static void main(String[] args) {
    var signedOut = new ShopClient(System.getenv("API_BASE_URL"));
    var login = LoginDTO.builder().username("ann").password("pw").build();
    String token = signedOut.loginAuth(login).data().accessToken();
    System.out.println("signed in: " + token);
    var client = new ShopClient(System.getenv("API_BASE_URL")).bearerToken(token);

    var order =
        OrderDTO.builder()
            .orderNo(args[0])
            .amount(new BigDecimal("12345678901234567.80"))
            .status("PAID")
            .deliverAt(ApiDateTime.of(LocalDateTime.of(2027, 1, 5, 9, 30)))
            .build();
    Long id = client.createOrder(order).data();
    System.out.println("created: " + id);
    System.out.println("duplicate: " + describeProblem(() -> client.createOrder(order)));

    var numbers =
        client
            .searchOrdersAllPages(OrderQuery.builder().status("NEW").build())
            .map(OrderVO::orderNo)
            .toList();
    System.out.printf(
        "found: %d, from %s to %s\n",
        numbers.size(), numbers.get(0), numbers.get(numbers.size() - 1));

    var products = new ArrayList<ProductVO>();
    var busy = new ShopClient.PageProductsOptions().name("busy");
    String problem = describeProblem(() -> client.pageProductsAllPages(busy, products::add));
    System.out.println("busy: " + products.size() + ", then " + problem);

    OrderVO read = client.getOrder(id).data();
    System.out.println("read: " + read.amount() + " " + read.deliverAt());
    var changed =
        OrderDTO.builder()
            .orderNo(read.orderNo())
            .amount(read.amount())
            .status(read.status())
            .remark("Fragile")
            .deliverAt(read.deliverAt())
            .build();
    System.out.println("updated: " + client.updateOrder(id, changed).data());

    System.out.println("uploaded: " + client.importOrders(new FileSystemResource(args[1])).data());
    System.out.print("exported: " + client.exportOrders().text());
    System.out.println("signed out: " + describeProblem(signedOut::exportOrders));
  }

  private static String describeProblem(Runnable call) {
    try {
      call.run();
    } catch (ApiProblemException e) {
      return e.getErrorCode() + " " + e.getTitle();
    }
    throw new AssertionError("The call did not fail.");
  }
}
